section: 3.1
rule: A NUL hides the rest of its line, also at the end of the makefile.
basis: quirk
cases:
  - name: in-an-assignment
    note: A NUL byte in a makefile is nonsense input, which another make may as well reject.
    makefile: |
      all: ; @echo '$(v)'
      v = seen{{x00}}hidden
    expect:
      stdout: |
        seen
