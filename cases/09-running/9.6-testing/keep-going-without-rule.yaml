section: 9.6
rule: Under -k a file that cannot be made is reported, but is not fatal at once.
cases:
  - name: prerequisite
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
