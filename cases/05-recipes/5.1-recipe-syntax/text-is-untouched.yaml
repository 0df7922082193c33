section: 5.1
rule: Make does not parse shell syntax, so quotes, blanks and special characters reach the shell as typed.
cases:
  - name: inner-blanks
    cites: [5.1/4, 5.2/1]
    makefile: |
      all:
      	echo 'a   b'	 c
    expect:
      stdout: |
        echo 'a   b'	 c
        a   b c
  - name: percent-and-backslash
    cites: [5.1/3, 5.1/4]
    makefile: |
      all:
      	@printf '%s\n' '%.o \% \\ \:'
    expect:
      stdout: |
        %.o \% \\ \:
  - name: quotes-do-not-join-lines
    cites: [5.1/4, 5.2/6, 5.3/1]
    makefile: |
      all:
      	echo 'open
      	shut'
    args: [-n]
    expect:
      stdout: |
        echo 'open
        shut'
  - name: high-bytes
    cites: [5.1/4, 5.2/1]
    makefile: |
      all:
      	echo caf{{xE9}}
    expect:
      stdout: |
        echo caf{{xE9}}
        caf{{xE9}}
  - name: trailing-blanks
    cites: [5.1/4, 5.2/1]
    makefile: "all:\n\techo a  \n\t@echo b\n"
    expect:
      stdout: "echo a  \na\nb\n"
