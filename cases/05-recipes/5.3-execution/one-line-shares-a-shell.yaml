section: 5.3
rule: Commands on the same recipe line run in the same shell.
cases:
  - name: cd-then-command
    makefile: |
      out: sub/in
      	@cd sub && cat in >../$@
    files:
      sub/in: |
        payload
    expect:
      files: {out: "payload\n"}
  - name: failed-cd-guards-the-rest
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
