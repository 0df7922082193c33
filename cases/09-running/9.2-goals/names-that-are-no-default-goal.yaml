section: 9.2
rule: A target whose `%` is quoted is no pattern, so it can be the default goal.
cites: [9.2/3, 9.2/5, 4/5, 4.12.1/15, 10.5.3/12]
cases:
  - name: quoted-percent
    erratum: quoted-percent-default-goal
    note: The manual passes over only pattern rules and names that start with a period. GNU make passes over every target of a rule from the first that holds a `%`, even a quoted one.
    makefile: |
      a\%b second: ; @echo $@
      third: ; @echo $@
    expect: {stdout: "a%b\n"}
    gnu: {stdout: "third\n"}
