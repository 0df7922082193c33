section: 13.2
rule: Commands write to make's own output streams, unless output is synchronized.
cases:
  - name: each-stream
    cites: [13.2/1]
    makefile: |
      all:
      	@./probe
    files:
      probe:
        mode: 755
        text: |
          #!/bin/sh
          out=other err=other
          test -t 1 && out=terminal
          test -t 2 && err=terminal
          echo $out $err
    steps:
      - terminal: [stdout]
        expect:
          stdout: |
            terminal other
      - terminal: [stderr]
        expect:
          stdout: |
            other terminal
  - name: parallel-run
    cites: [13.2/1]
    makefile: |
      all:
      	@./probe
    files:
      probe:
        mode: 755
        text: |
          #!/bin/sh
          out=other err=other
          test -t 1 && out=terminal
          test -t 2 && err=terminal
          echo $out $err
    args: [-j2]
    terminal: [stdout, stderr]
    expect:
      stdout: |
        terminal terminal
  - name: synchronized
    cites: [13.2/5, 13.2/6, 13.2/7, 5.4.2/32]
    since: 4.0
    makefile: |
      all:
      	@./probe
    files:
      probe:
        mode: 755
        text: |
          #!/bin/sh
          out=other err=other
          test -t 1 && out=terminal
          test -t 2 && err=terminal
          echo $out $err
    args: [-j2, -O]
    terminal: [stdout, stderr]
    expect:
      stdout: |
        other other
  - name: recursive-line-is-hidden-only-in-recurse-mode
    cites: [13.2/1, 13.2/6, 5.4.2/20, 5.4.2/25, 7.3/8, 5.4.2/27, 13.2/7]
    since: 4.0
    makefile: |
      all:
      	+@./probe
    files:
      probe:
        mode: 755
        text: |
          #!/bin/sh
          out=other err=other
          test -t 1 && out=terminal
          test -t 2 && err=terminal
          echo $out $err
    steps:
      - args: [-j2, -Otarget]
        terminal: [stdout, stderr]
        expect:
          stdout: |
            terminal terminal
      - args: [-j2, -Orecurse]
        terminal: [stdout, stderr]
        expect:
          stdout: |
            other other
  - name: serial-run-is-not-synchronized
    note: The manual says that `-O` sends all output of commands to a file, which hides the terminal from them. GNU make ignores the option when only one job can run. The case is named for GNU make's side.
    erratum: serial-output-not-synchronized
    cites: [13.2/5, 13.2/6, 13.2/7]
    makefile: |
      all:
      	@./probe
    files:
      probe:
        mode: 755
        text: |
          #!/bin/sh
          out=other err=other
          test -t 1 && out=terminal
          test -t 2 && err=terminal
          echo $out $err
    args: [-O]
    terminal: [stdout, stderr]
    expect:
      stdout: |
        other other
    gnu:
      stdout: |
        terminal terminal
