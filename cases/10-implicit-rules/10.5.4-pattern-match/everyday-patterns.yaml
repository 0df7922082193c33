section: 10.5.4
rule: Pattern rules serve separate build directories and names that are no files.
cases:
  - name: directory-from-the-target
    cites: [3.9/39, 3.9/40, 4.3/5, 10.5.3/50, 10.5.3/12, 10.5.3/18, 10.5.1/8, 9.2/8, 9.2/9, 3.9/4, 4.3/7, 3.9/16, 10.8/9, 10.8/16]
    rule: An order-only `$$(@D)` makes the directory of each target first.
    makefile: |
      .SECONDEXPANSION:
      build/%.out: %.in | $$(@D) ; @cp $< $@
      build/x build/y: ; @mkdir -p $@
    files:
      x/n.in: {age: 10}
      y/n.in: {age: 10}
    args: [build/x/n.out, build/y/n.out]
    expect:
      files: {build/x/n.out: "", build/y/n.out: ""}
  - name: print-a-variable
    cites: [10.5.1/13, 10.5.1/15, 10.5.4/3, 10.5.3/34, 9.2/8, 9.2/9, 6.3.2/3, 6.5/12]
    rule: A pattern without prerequisites can take the name of a variable as its stem.
    makefile: |
      v = text
      print-%: ; @echo '$*=$($*)'
    args: [print-v, print-none]
    expect:
      stdout: |
        v=text
        none=
  - name: shorter-stem-in-a-chain
    cites: [10.5.4/16, 10.5.4/17, 10.8/23, 10.5.3/12, 9.2/8, 10.5.1/8]
    rule: The shortest stem also wins for a link of a chain.
    makefile: |
      %.out: %.mid ; @echo $@
      %.mid: ; @echo general
      test-%.mid: ; @echo specific
    args: [test-n.out]
    expect:
      stdout: |
        specific
        test-n.out
  - name: source-suffix-ends-in-the-target-suffix
    cites: [10.5.4/4, 10.5.4/5, 10.5.4/6, 10.5.4/17, 10.5.3/18, 9.2/8, 10.5.1/8]
    rule: A rule whose target ends like its source makes the longer name from the shorter.
    makefile: |
      %.min.js: %.js ; @echo minify $<
      %.js: %.ts ; @echo compile $<
    files:
      n.js: {age: 10}
      n.min.ts: {age: 10}
    args: [n.min.js]
    expect:
      stdout: |
        minify n.js
