section: 3.1
rule: A backslash lets a name hold a number sign.
cases:
  - name: target-and-prerequisite
    makefile: |
      all: take\#2 # comment
      take\#2: ; @echo '$@'
    expect:
      stdout: |
        take#2

  - name: from-a-variable
    makefile: |
      name = take\#2
      all: $(name) other
      $(name) other: ; @echo '$@'
    expect:
      stdout: |
        take#2
        other
      any_order: true
