section: 4.2
rule: A backslash lets a name hold a space.
basis: observed
cases:
  - name: target-and-prerequisite
    makefile: |
      all: my\ notes ; @echo '[$<]'
      my\ notes: ; @echo '[$@]'
    expect:
      stdout: |
        [my notes]
        [my notes]

  - name: time-of-the-file-is-used
    makefile: |
      my\ copy: my\ notes ; @echo remade
    files:
      "my copy": {age: 10}
      "my notes": {age: 20}
    steps:
      - expect:
          stdout: |
            make: 'my copy' is up to date.
      - files:
          "my notes": ""
        expect:
          stdout: |
            remade

  - name: from-a-variable
    makefile: |
      name = my\ notes
      all: $(name) more
      $(name) more: ; @echo '[$@]'
    expect:
      stdout: |
        [my notes]
        [more]

  - name: other-backslashes-stay
    makefile: |
      all: a\b
      a\b: ; @printf '[%s]\n' '$@'
    expect:
      stdout: |
        [a\b]
