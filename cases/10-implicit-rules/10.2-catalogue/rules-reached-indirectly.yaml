section: 10.2
rule: A built-in rule takes part in chains, and applies once its suffixes are known.
basis: quirk
cases:
  - name: out-file-from-a-generated-source
    note: The case pins the blanks in the recipe of a built-in rule that the manual does not list.
    makefile: |
      %.txt: %.src ; generate $@
    files: {a.src: {age: 0}}
    args: [-n, a.txt.out]
    expect:
      stdout: "generate a.txt\nrm -f a.txt.out \ncp a.txt a.txt.out\nrm a.txt\n"
  - name: lex-for-objective-c
    note: The case pins the blanks in the recipe of a built-in rule that the manual does not list.
    since: 3.82
    makefile: |
      .SUFFIXES: .lm
    files: {a.lm: {age: 0}}
    args: [-n, a.m]
    expect:
      stdout: "rm -f a.m \nlex  -t a.lm > a.m\n"
