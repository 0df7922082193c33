section: 8.7
rule: Reading a file gives its contents verbatim, also after a NUL byte.
since: 4.2
cites: [8.7/6, 8.2/56, 8.2/61, 6.2.2/4]
cases:
  - name: text-after-it-is-kept
    erratum: file-cut-at-nul
    note: >-
      The manual has the contents read verbatim but for the final newline. GNU make loses everything from
      the first NUL byte on.
    makefile: |
      contents := $(file <in)
      all:
      	@echo '$(firstword $(contents)) $(lastword $(contents))'
    files:
      in: "first second{{x00}}third last\n"
    expect:
      stdout: |
        first last
    gnu:
      stdout: |
        first second
