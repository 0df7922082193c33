section: 6.1
rule: After a dollar sign, any character but `$`, `(` and `{` is a whole variable name.
cases:
  - name: one-letter
    makefile: |
      q = quiet
      all:
      	@echo '$q'
    expect:
      stdout: |
        quiet
  - name: only-the-first-letter
    makefile: |
      n = N
      name = whole
      all:
      	@echo '$name'
    expect:
      stdout: |
        Name
  - name: digit-and-punctuation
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
    makefile: |
      all:
      	@echo 'a$ b'
    expect:
      stdout: |
        ab
  - name: directly-before-a-separator
    makefile: |
      v = name
      t = all
      $v= value
      $t:$v; @echo '$@ $^ $(name)'
      name: ;
    expect:
      stdout: |
        all name value
