section: 6.1
rule: After a dollar sign, any character but `$`, `(` and `{` is a whole variable name.
cases:
  - name: one-letter
    cites: [6.1/9, 6.1/10]
    makefile: |
      q = quiet
      all:
      	@echo '$q'
    expect:
      stdout: |
        quiet
  - name: only-the-first-letter
    cites: [6.1/9, 6.1/11]
    makefile: |
      n = N
      name = whole
      all:
      	@echo '$name'
    expect:
      stdout: |
        Name
  - name: digit-and-punctuation
    cites: [6.1/9]
    makefile: |
      1 = one
      , = comma
      _ = under
      all:
      	@echo '$12 $, $_x'
    expect:
      stdout: |
        one2 comma underx
  - name: dollar-space-vanishes
    cites: [6.1/9, 3.1.1/14]
    makefile: |
      all:
      	@echo 'a$ b'
    expect:
      stdout: |
        ab
  - name: directly-before-a-separator
    cites: [6.1/9, 6.1/3, 6.5/9, 10.5.3/12, 10.5.3/26, 4.2/6, 5.9/3]
    makefile: |
      v = name
      t = all
      $v= value
      $t:$v; @echo '$@ $^ $(name)'
      name: ;
    expect:
      stdout: |
        all name value
