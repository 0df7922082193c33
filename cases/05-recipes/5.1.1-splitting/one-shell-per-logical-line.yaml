section: 5.1.1
rule: Physical lines joined by backslashes are one recipe line, run by one shell.
cases:
  - name: shell-variable-carries-over
    cites: [5.1.1/2, 5.1.1/3, 5.1.1/5, 5.1.1/7]
    makefile: |
      all:
      	@n=7; \
      	n=$$((n + 1)); \
      	echo $$n
    expect:
      stdout: |
        8
  - name: prefix-covers-every-part
    cites: [5.1.1/3, 5.5/7, 5.5/14, 5.1.1/5, 5.1.1/7]
    makefile: |
      all:
      	-@echo a; \
      	exit 37
      	@echo b
    expect:
      stdout: |
        a
        b
      stderr: |
        make: [Makefile:2: all] Error 37 (ignored)
  - name: at-sign-on-a-later-part-is-text
    cites: [5.1.1/3, 5.2/3, 5.1.1/5, 5.1.1/7]
    makefile: |
      all:
      	@echo a \
      	@b -c +d
    expect:
      stdout: |
        a @b -c +d
  - name: later-part-may-look-like-a-rule
    cites: [5.1.1/2, 5.1.1/3]
    makefile: |
      all:
      	@echo a \
      b: c \
      d = e
    expect:
      stdout: |
        a b: c d = e
