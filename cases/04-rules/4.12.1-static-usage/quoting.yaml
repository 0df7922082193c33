section: 4.12.1
rule: >-
  In a static pattern a backslash quotes `%`, and is removed only where it quotes something.
cases:
  - name: in-the-target-pattern
    basis: quirk
    note: No real static pattern rule has targets with a `%` in their names.
    makefile: |
      5\%-a: 5\%-%: ; @echo '[$@] [$*]'
    args: ["5%-a"]
    expect:
      stdout: |
        [5%-a] [a]

  - name: in-a-prerequisite-pattern
    cites: [4.12.1/15, 4.12.1/17, 10.5.3/12, 4.9/6, 4.12.1/6]
    makefile: |
      a.out: %.out: 5\%-%.in
      .DEFAULT: ; @printf '%s\n' '$@'
    expect:
      stdout: |
        5%-a.in

  - name: quoted-backslash
    cites: [4.12.1/16, 4.12.1/17, 4.12.1/19, 10.5.3/18, 10.5.3/37, 4.12.1/6]
    makefile: |
      x\a: x\\%: y\\%.in ; @printf '%s\n' '$* $<'
    files:
      "y\\a.in": ""
    expect:
      stdout: |
        a y\a.in

  - name: other-backslashes-stay
    cites: [4.12.1/18, 4.12.1/20, 10.5.3/18, 10.5.3/37, 4.12.1/6]
    makefile: |
      a\\z: %\\z: %\\y ; @printf '%s\n' '$* $<'
    files:
      "a\\\\y": ""
    expect:
      stdout: |
        a a\\y

  - name: prerequisite-with-only-a-quoted-percent
    cites: [4.12.1/14, 4.12.1/15, 4.12.1/17, 10.5.3/12, 4.9/6, 4.12.1/6]
    erratum: static-prerequisite-keeps-backslash
    note: The manual removes a backslash that quotes `%` from every pattern of the rule. GNU make keeps it in a prerequisite that has no other `%`.
    makefile: |
      a.out: %.out: 5\%.in
      .DEFAULT: ; @printf '%s\n' '$@'
    expect:
      stdout: |
        5%.in
    gnu:
      stdout: |
        5\%.in
