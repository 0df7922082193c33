section: 3.1
rule: A backslash lets a name hold a number sign.
cases:
  - name: target-and-prerequisite
    cites: [3.1/17, 4.12.1/6, 4.12.1/9]
    makefile: |
      all: take\#2 # comment
      take\#2: ; @echo '$@'
    expect:
      stdout: |
        take#2

  - name: from-a-variable
    cites: [3.1/17, 3.8/4, 3.8/6, 4.3/7]
    makefile: |
      name = take\#2
      all: $(name) other
      $(name) other: ; @echo '$@'
    expect:
      stdout: |
        take#2
        other
      any_order: true
