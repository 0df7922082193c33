section: 9.6
rule: Under -k a file that cannot be made is reported, but is not fatal at once.
cases:
  - name: prerequisite
    cites: [9.6/7, 9.6/9, 9.6/10]
    makefile: |
      all: nowhere good ; @echo all
      good: ; @echo good
    args: [-k]
    expect:
      stdout: |
        good
      stderr: |
        make: *** No rule to make target 'nowhere', needed by 'all'.
        make: Target 'all' not remade because of errors.
      status: 2
      stderr_has: [nowhere]
  - name: goal
    cites: [9.6/7, 9.6/9, 9.6/10, 9.2/8, 9.2/9]
    makefile: |
      all: nowhere good ; @echo all
      good: ; @echo good
    args: [-k, nowhere, good]
    expect:
      stdout: |
        good
      stderr: |
        make: *** No rule to make target 'nowhere'.
      status: 2
      stderr_has: [nowhere]
  - name: with-dry-run
    cites: [9.6/9, 9.6/10, 9.3/5, 5.2/7]
    makefile: |
      all: nowhere good ; @echo all
      good: ; @echo good
    args: [-k, -n]
    expect:
      stdout: |
        echo good
      stderr: |
        make: *** No rule to make target 'nowhere', needed by 'all'.
      status: 2
      stderr_has: [nowhere]
  - name: with-touch
    cites: [9.6/9, 9.6/10, 9.3/18, 9.8/56, 9.3/19]
    makefile: |
      all: nowhere good ; @echo all
      good: ; @echo good
    args: [-k, -t]
    expect:
      stdout: |
        touch good
      stderr: |
        make: *** No rule to make target 'nowhere', needed by 'all'.
        make: Target 'all' not remade because of errors.
      status: 2
      stderr_has: [nowhere]
      absent: [all]
    writes: [good]
