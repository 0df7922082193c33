section: 5.2
rule: Each recipe line is printed on standard output just before it runs.
cases:
  - name: alternates-with-output
    cites: [5.2/1]
    makefile: |
      all:
      	echo one
      	echo two
    expect:
      stdout: |
        echo one
        one
        echo two
        two
  - name: printed-after-expansion
    cites: [5.2/1, 5.1.2/1, 10.5.3/12, 6.5/12]
    makefile: |
      cmd = echo
      all:
      	$(cmd) $@ $(unset) end
    expect:
      stdout: |
        echo all  end
        all end
  - name: lines-not-reached-are-not-printed
    cites: [5.2/1, 5.5/3, 9/7, 9/8]
    makefile: |
      all:
      	exit 1
      	echo never
    expect:
      stdout: |
        exit 1
      stderr: |
        make: *** [Makefile:2: all] Error 1
      status: 2
  - name: colon-command-is-printed
    cites: [5.2/1]
    makefile: |
      all:
      	:
      	: words
    expect:
      stdout: |
        :
        : words
