section: 4.5.2
rule: In a `vpath` pattern a backslash quotes `%`, and is removed only where it quotes something.
cases:
  - name: quoted-percent
    cites: [4.5.2/12, 4.5.2/14, 10.5.3/26, 4.5.2/16, 10.5.3/31, 4.5.4/4, 4.5.2/19]
    makefile: |
      vpath a\%% one
      vpath % two
      out: a%b axb ; @echo '$^'
    files:
      "one/a%b": ""
      one/axb: ""
      "two/a%b": ""
      two/axb: ""
    expect:
      stdout: |
        one/a%b two/axb

  - name: quoted-backslash
    cites: [4.5.2/13, 4.5.2/14, 10.5.3/26, 4.5.2/16, 4.5.4/4]
    makefile: |
      vpath a\\% one
      out: a\b ; @printf '%s\n' '$^'
    files:
      "one/a\\b": ""
    expect:
      stdout: |
        one/a\b

  - name: other-backslashes-stay
    cites: [4.5.2/15, 10.5.3/26, 4.5.2/16, 4.5.4/4]
    makefile: |
      vpath a\\b% one
      out: a\\bc ; @printf '%s\n' '$^'
    files:
      "one/a\\\\bc": ""
    expect:
      stdout: |
        one/a\\bc
