section: 10.4
rule: Make deletes only the intermediate files that it made, so a marked source at the start of a chain stays.
since: 4.4
cases:
  - name: marked-intermediate
    cites: [10.4/10, 10.4/15, 10.4/17, 10.4/18]
    makefile: |
      all: x.out
      .INTERMEDIATE: x.in
      %.out: %.mid ; @cp $< $@
      %.mid: %.in ; @cp $< $@
    files:
      x.in: "text\n"
    expect:
      stdout: |
        rm x.mid
      files: {x.in: "text\n", x.out: "text\n"}
      absent: [x.mid]
