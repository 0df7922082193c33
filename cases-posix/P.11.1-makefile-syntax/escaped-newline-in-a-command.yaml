section: P.11.1
rule: In a command the backslash and the newline stay, and only one leading tab of the next line goes.
cases:
  - name: shell-joins-the-lines
    makefile: |
      .POSIX:
      all:
      	@echo a\
      	b
    expect:
      stdout: |
        ab
  - name: kept-inside-single-quotes
    makefile: |
      .POSIX:
      all:
      	@printf '%s\n' 'a\
      	b'
    expect:
      stdout: |
        a\
        b
  - name: second-tab-stays
    makefile: |
      .POSIX:
      all:
      	@printf '%s\n' "a\
      		b" | tr '\t' T
    expect:
      stdout: |
        aTb
  - name: spaces-stay
    makefile: |
      .POSIX:
      all:
      	@echo "a\
        b"
    expect:
      stdout: |
        a  b
  - name: one-shell-runs-it
    makefile: |
      .POSIX:
      all:
      	@v=kept; \
      	echo $$v
    expect:
      stdout: |
        kept
  - name: is-written-as-it-stands
    makefile: |
      .POSIX:
      all:
      	: a \
      	b
    expect:
      stdout: |
        {{any}}: a \
        {{any}}b
