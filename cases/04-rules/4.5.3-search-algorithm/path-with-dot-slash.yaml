section: 4.5.3
rule: A file that is found in `./dir` is not the target `dir/name` of the makefile.
basis: quirk
cases:
  - name: rule-of-the-path-is-not-used
    note: GNU make drops a leading `./` from the names in rules, but not from the paths that it finds.
    makefile: |
      VPATH = ./d
      all: f ; @echo '[$^]'
      d/f: src ; @echo $@
    files: {d/f: {age: 20}, src: {age: 10}}
    expect:
      stdout: |
        [./d/f]
