section: 5.4.2
rule: What make prints while it reads the makefiles is one group of output.
cites: [8.13/3, 8.13/12, 9/7]
cases:
  - name: between-directory-notices
    since: 4.0
    basis: quirk
    note: GNU make gives what it prints while reading its own pair of directory messages, and no tool needs that.
    makefile: |
      $(info first)
      $(info second)
      all: ; @echo recipe
    args: [-j2, -Otarget, -w]
    expect:
      stdout: |
        {{any}}: Entering directory {{any}}{{dir}}'{{any}}
        first
        second
        {{any}}: Leaving directory {{any}}{{dir}}'{{any}}
        {{any}}: Entering directory {{any}}{{dir}}'{{any}}
        recipe
        {{any}}: Leaving directory {{any}}{{dir}}'{{any}}
      exact: [stdout]
  - name: shown-after-an-error
    rule: Under `-O`, what was printed before a fatal error in the makefile is not lost.
    since: 4.0
    makefile: |
      $(info first)
      $(error stop)
    args: [-j2, -Otarget]
    expect:
      stdout: |
        first
      stderr: |
        Makefile:2: *** stop.  Stop.
      status: 2
