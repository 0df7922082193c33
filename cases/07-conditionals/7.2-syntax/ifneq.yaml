section: 7.2
rule: "`ifneq` is true when its expanded arguments differ."
cases:
  - name: parentheses
    cites: [7.2/17, 7.2/18, 9.5/1]
    makefile: |
      ifneq ($(v),x)
      r = differs
      else
      r = same
      endif
      all:
      	@echo '[$(r)]'
    steps:
      - args: [v=x]
        expect:
          stdout: |
            [same]
      - args: [v=xx]
        expect:
          stdout: |
            [differs]
  - name: every-quoting
    cites: [7.2/17, 7.2/18, 6.6/3]
    makefile: |
      ifneq 'a' 'b'
      r += 1
      endif
      ifneq "a" "b"
      r += 2
      endif
      ifneq "a" 'b'
      r += 3
      endif
      ifneq 'a' "b"
      r += 4
      endif
      ifneq 'a' "a"
      r += wrong
      endif
      all:
      	@echo '[$(r)]'
    expect:
      stdout: |
        [1 2 3 4]
