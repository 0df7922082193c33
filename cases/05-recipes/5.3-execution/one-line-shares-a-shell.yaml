section: 5.3
rule: Commands on the same recipe line run in the same shell.
cases:
  - name: cd-then-command
    cites: [5.3/3, 5.3/4, 5.3/5, 10.5.3/12]
    makefile: |
      out: sub/in
      	@cd sub && cat in >../$@
    files:
      sub/in: |
        payload
    expect:
      files: {out: "payload\n"}
  - name: failed-cd-guards-the-rest
    cites: [5.3/4, 5.3/6, 5.5/3, 5.2/1, 9/7, 9/8]
    makefile: |
      all:
      	echo start; cd missing 2>/dev/null && touch marker || exit 9
    expect:
      stdout: |
        echo start; cd missing 2>/dev/null && touch marker || exit 9
        start
      stderr: |
        make: *** [Makefile:2: all] Error 9
      status: 2
      absent: [marker]
