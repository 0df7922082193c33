section: 3.1
rule: A comment in a recipe is passed to the shell like any other text.
cases:
  - name: the-shell-decides
    makefile: |
      all:
      	echo a#b '#c' # d
      	# whole line
    expect:
      stdout: |
        echo a#b '#c' # d
        a#b #c
        # whole line

  - name: references-in-it-are-expanded
    makefile: |
      x = value
      all:
      	# $(x)
    expect:
      stdout: |
        # value

  - name: after-a-semicolon
    makefile: |
      all: ; echo 'a # b' # c
    expect:
      stdout: |
        echo 'a # b' # c
        a # b

  - name: backslash-is-kept
    makefile: |
      all:
      	@printf '%s\n' 'a\#b'
    expect:
      stdout: |
        a\#b
