section: 10.4
rule: Make deletes only the intermediate files that it made, so a marked source at the start of a chain stays.
since: 4.4
cites: [10.4/10, 10.4/15, 10.4/17, 10.4/18, 10.5.3/12, 10.5.3/18, 10.5.1/8, 10.4/6, 10.4/7]
cases:
  - name: marked-intermediate
    makefile: |
      all: x.out
      .INTERMEDIATE: x.in
      %.out: %.mid ; @cp $< $@
      %.mid: %.in ; @cp $< $@
    files:
      x.in: "text\n"
    expect:
      stdout: |
        rm {{any}}x.mid
      files: {x.in: "text\n", x.out: "text\n"}
      absent: [x.mid]
