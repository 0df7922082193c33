section: 9.3
rule: "`-n` prints every recipe that is needed, also those that follow from another target of a group."
cites: [9.3/5, 9.3/17, 4.10/19, 9.8/85, 9.2/8, 9.2/9, 4.2/15, 4.3/4, 5.2/7, 5.2/9]
cases:
  - name: dependent-of-a-peer
    since: 4.3
    erratum: dry-run-forgets-peers
    note: The manual has `-n` print the recipes that are needed, and a group's recipe update all its targets. GNU make leaves out the recipe of a file that depends on the other target, though a real run executes it.
    makefile: |
      one two &: src ; touch one two
      user: two ; touch user
    files: {one: {age: 30}, two: {age: 30}, user: {age: 20}, src: {age: 10}}
    args: [-n, -s, one, user]
    expect:
      stdout: |
        touch one two
        touch user
    gnu:
      stdout: |
        touch one two
