section: B
rule: A file dated in the future draws a warning, and the build goes on.
basis: observed
cases:
  - name: prerequisite
    makefile: |
      all: widget ; @echo ran
    files: {widget: {text: "", age: -5000}}
    expect:
      stdout: |
        ran
      stderr: |
        make: Warning: File 'widget' has modification time {{any}} s in the future
        make: warning:  Clock skew detected.  Your build may be incomplete.
      stderr_has: [widget]
