section: 8.6
rule: Any valid variable name can be the variable of `foreach`.
cases:
  - name: punctuation
    cites: [8.6/6, 8.6/21, 8.6/22, 6/8, 8.6/9]
    makefile: |
      all:
      	@echo '[$(foreach a-b.c!,1 2,<$(a-b.c!)>)]'
    expect:
      stdout: |
        [<1> <2>]

  - name: name-of-a-function
    cites: [8.6/6, 8.6/10, 8.1/7, 8.3/7, 8.6/9]
    makefile: |
      all:
      	@echo '[$(foreach dir,a/x b/y,$(dir):$(dir $(dir)))]'
    expect:
      stdout: |
        [a/x:a/ b/y:b/]

  - name: automatic-variable
    cites: [8.6/6, 8.6/17, 6/8, 10.5.3/12, 8.6/9]
    makefile: |
      all:
      	@echo '[$(foreach @,a b,$@) $@]'
    expect:
      stdout: |
        [a b all]

  - name: blanks-around-the-name
    since: 4.2
    basis: observed
    makefile: |
      all:
      	@echo '[$(foreach $(none) w ,a b,<$w>)]'
    expect:
      stdout: |
        [<a> <b>]

  - name: only-the-first-word
    basis: quirk
    note: GNU make drops all words of the name but the first, and no makefile gives it several.
    since: 4.2
    makefile: |
      all:
      	@echo '[$(foreach v w,a b,<$v$w>)]'
    expect:
      stdout: |
        [<a> <b>]
