section: 4.12.1
rule: >-
  In a static pattern a backslash quotes `%`, and is removed only where it quotes something. A prerequisite with no unquoted `%` is no pattern, and stays as written.
cases:
  - name: in-the-target-pattern
    basis: observed
    makefile: |
      5\%-a: 5\%-%: ; @echo '[$@] [$*]'
    args: ["5%-a"]
    expect:
      stdout: |
        [5%-a] [a]

  - name: in-a-prerequisite-pattern
    makefile: |
      a.out: %.out: 5\%-%.in
      .DEFAULT: ; @printf '%s\n' '$@'
    expect:
      stdout: |
        5%-a.in

  - name: quoted-backslash
    makefile: |
      x\a: x\\%: y\\%.in ; @printf '%s\n' '$* $<'
    files:
      "y\\a.in": ""
    expect:
      stdout: |
        a y\a.in

  - name: other-backslashes-stay
    makefile: |
      a\\z: %\\z: %\\y ; @printf '%s\n' '$* $<'
    files:
      "a\\\\y": ""
    expect:
      stdout: |
        a a\\y

  - name: prerequisite-with-only-a-quoted-percent
    basis: observed
    note: >-
      A word without an unquoted `%` is no pattern to GNU make, and keeps its backslash.
    makefile: |
      a.out: %.out: 5\%.in
      .DEFAULT: ; @printf '%s\n' '$@'
    expect:
      stdout: |
        5\%.in
