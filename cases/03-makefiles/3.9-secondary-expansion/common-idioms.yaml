section: 3.9
rule: The usual uses of the second expansion work.
cases:
  - name: directory-of-each-target
    cites: [3.9/16, 3.9/39, 4.3/15, 10.5.3/12, 10.5.3/50, 10.5.1/8, 9.2/9, 4.10/4, 4.3/7, 4.3/5]
    rule: An order-only `$$(@D)` gives each target of a pattern rule its own directory.
    makefile: |
      .SECONDEXPANSION:
      out/%.txt: | $$(@D) ; @touch $@
      out/a out/b: ; @echo $@; mkdir -p $@
    args: [out/a/x.txt, out/a/y.txt, out/b/x.txt]
    expect:
      stdout: |
        out/a
        out/b
    writes: [out/a/x.txt, out/a/y.txt, out/b/x.txt]

  - name: optional-file-by-wildcard
    cites: [3.9/37, 3.9/39, 3.9/40, 4.4.3/5, 10.5.3/26, 10.5.1/8, 4.4.3/4, 10.5.3/31, 9.2/9, 10.5.1/7]
    rule: A deferred `$(wildcard)` adds a prerequisite only for the stems that have such a file.
    makefile: |
      .SECONDEXPANSION:
      %.out: %.in $$(wildcard $$*.conf) ; @echo $^
    files: {a.in: "", a.conf: "", b.in: ""}
    args: [a.out, b.out]
    expect:
      stdout: |
        a.in a.conf
        b.in

  - name: rule-from-a-template
    cites: [4.9/26, 8.10/5, 3.9/22, 10.5.3/26, 8.6/6, 8.8/8, 3.9/4, 9.2/9, 8.10/2, 8.10/3, 8.8/4, 6.1/9, 10.5.3/12]
    rule: A rule that `eval` defines gets its second expansion too.
    makefile: |
      .SECONDEXPANSION:
      template = $1: $$$$($$$$@_parts) ; @echo $$@ from $$^
      $(foreach p,tea soup,$(eval $(call template,$p)))
      tea_parts = leaves
      soup_parts = salt
    files: {leaves: "", salt: ""}
    args: [tea, soup]
    expect:
      stdout: |
        tea from leaves
        soup from salt

  - name: library-is-made-by-a-pattern-rule
    basis: quirk
    note: No real makefile combines a rule for `-lNAME` itself with a deferred list in this way.
    rule: A `-lNAME` in the deferred list of a pattern rule is made by a pattern rule for such names.
    makefile: |
      .SECONDEXPANSION:
      %.out: $$(libs) ; @echo link $^
      -l%: lib%.src ; @echo archive $^
      libs = -lown
    files: {libown.src: ""}
    args: [a.out]
    expect:
      stdout: |
        archive libown.src
        link -lown

  - name: plain-list-is-unchanged
    cites: [3.9/5, 4.3/7, 4.12.1/12, 10.5.3/26, 10.5.3/33, 3.9/4, 3.7/20, 10.5.3/30, 10.5.3/31]
    rule: A list without escaped references means the same after `.SECONDEXPANSION`.
    makefile: |
      .SECONDEXPANSION:
      v = early
      a.out: %.out: %.in $(v) | %.dir ; @echo '[$^] [$|]'
      v = late
    files: {a.in: "", early: "", a.dir: ""}
    expect:
      stdout: |
        [a.in early] [a.dir]

  - name: library-with-a-rule
    cites: [3.9/4, 4.5.6/4, 4.5.6/5, 4.2/15, 4.3/2, 10.5.3/26]
    rule: A `-lNAME` stands for a library that has its own rule, with a deferred list.
    makefile: |
      .SECONDEXPANSION:
      prog: -lown ; @echo link $^
      libown.a: $$(parts) ; @echo archive $^
      parts = part.o
    files: {libown.a: {age: 20}, part.o: {age: 10}}
    expect:
      stdout: |
        archive part.o
        link libown.a

  - name: library-name-with-a-rule
    basis: observed
    rule: A rule for `-lNAME` itself may have a deferred list, and is used when no library is found.
    makefile: |
      .SECONDEXPANSION:
      prog: $$(libs) ; @echo link $^
      -lown: $$(parts) ; @echo archive $^
      libs = -lown
      parts = part.o
    files: {part.o: ""}
    expect:
      stdout: |
        archive part.o
        link -lown

  - name: found-library-name-with-a-rule
    basis: quirk
    note: No real makefile combines a rule for `-lNAME` itself with a deferred list in this way.
    rule: A rule for `-lNAME` with a deferred list runs only if the library that is found is out of date.
    makefile: |
      .SECONDEXPANSION:
      prog: -lown ; @echo link $^
      -lown: $$(parts) ; @echo archive $^
      parts = part.o
    files: {libown.a: {age: 20}, part.o: {age: 10}}
    steps:
      - expect:
          stdout: |
            archive part.o
            link -lown
      - files: {libown.a: ""}
        expect:
          stdout: |
            link libown.a
