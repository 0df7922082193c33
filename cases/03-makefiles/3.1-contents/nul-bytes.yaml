section: 3.1
rule: A NUL byte hides the rest of its line.
basis: quirk
cases:
  - name: at-the-start-warns
    note: A NUL byte in a makefile is nonsense input, which another make may as well reject.
    makefile: |
      v = one
      {{x00}}v = two
      all:
      	@echo $(v)
    expect:
      stdout: |
        one
      stderr: |
        Makefile:2: warning: NUL character seen; rest of line ignored
  - name: in-the-middle-joins-the-next-line
    note: GNU make loses the newline after a NUL byte, as a side effect of how it reads lines.
    makefile: |
      v = one{{x00}}hidden
      two
      all:
      	@echo $(v)
    expect:
      stdout: |
        onetwo
