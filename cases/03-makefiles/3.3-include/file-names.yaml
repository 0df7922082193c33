section: 3.3
rule: The names after `include` are expanded and may be shell patterns; there may be none.
cases:
  - name: names-patterns-and-references
    cites: [3.3/3, 3.3/8, 3.3/9, 3.3/10, 6.6/3, 4.4/4]
    since: 4.3
    makefile: |
      more = two three
      include one *.mk $(more)
      all:
      	@echo $(x)
    files:
      one: |
        x += 1
      two: |
        x += 2
      three: |
        x += 3
      b.mk: |
        x += b
      a.mk: |
        x += a
    expect:
      stdout: |
        1 a b 2 3

  - name: pattern-from-a-variable
    cites: [3.3/3, 3.3/8, 6.6/3, 3.3/1, 4.4/2]
    makefile: |
      pattern = conf/[ab]?.mk
      include $(pattern)
      all:
      	@echo $(x)
    files:
      conf/a1.mk: |
        x += a1
      conf/c1.mk: |
        x += c1
    expect:
      stdout: |
        a1

  - name: no-names
    cites: [3.3/4, 3.3/25, 6.5/12, 3.3/8]
    makefile: |
      include
      include $(nothing)
      -include
      all:
      	@echo fine
    expect:
      stdout: |
        fine
      exact: [stderr]

  - name: unmatched-pattern-is-a-missing-file
    basis: observed
    makefile: |
      include *.mk
      all:
      	@echo $(x)
    steps:
      - expect:
          stderr: |
            Makefile:1: *.mk: No such file or directory
            make: *** No rule to make target '*.mk'.  Stop.
          status: 2
      - files:
          a.mk: |
            x = a
        expect:
          stdout: |
            a

  - name: escaped-space
    basis: observed
    makefile: |
      include my\ part.mk
      all:
      	@echo $(x)
    files:
      "my part.mk": |
        x = spaced
    expect:
      stdout: |
        spaced

  - name: home-directory
    basis: observed
    makefile: |
      include ~/conf/part.mk
      all:
      	@echo $(x)
    files:
      conf/part.mk: |
        x = home
    expect:
      stdout: |
        home
