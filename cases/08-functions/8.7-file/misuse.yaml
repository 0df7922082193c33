section: 8.7
rule: A call of `file` needs a known operator and a name, and takes no text when it reads.
since: 4.2
cites: [8.7/13, 8.7/6, 9/7]
cases:
  - name: text-when-reading
    makefile: |
      all:
      	@echo '[$(file <in,text)]'
    files: {in: x}
    steps:
      - expect:
          stderr: |
            Makefile:2: *** file: too many arguments.  Stop.
          status: 2
      - makefile: |
          all:
          	@echo '[$(file <in)]'
        expect:
          stdout: |
            [x]

  - name: empty-text-when-reading
    basis: quirk
    note: GNU make counts an empty text as a text here, and no working makefile has one.
    makefile: |
      all:
      	@echo '[$(file <in,)]'
    files: {in: x}
    steps:
      - expect:
          stderr: |
            Makefile:2: *** file: too many arguments.  Stop.
          status: 2
      - makefile: |
          all:
          	@echo '[$(file <in)]'
        expect:
          stdout: |
            [x]

  - name: no-operator
    basis: quirk
    note: The manual does not say what a call without an operator does, and no working makefile has one.
    since: 4.0
    makefile: |
      all:
      	@echo '[$(file out,x)]'
    steps:
      - expect:
          stderr: |
            Makefile:2: *** file: invalid file operation: out.  Stop.
          status: 2
      - makefile: |
          all:
          	@echo '[$(file >out,x)]'
        expect:
          stdout: |
            []
        writes: [out]

  - name: no-name
    since: 4.0
    basis: observed
    makefile: |
      all:
      	@echo '[$(file > ,x)]'
    steps:
      - expect:
          stderr: |
            Makefile:2: *** file: missing filename.  Stop.
          status: 2
      - makefile: |
          all:
          	@echo '[$(file > out,x)]'
        expect:
          stdout: |
            []
        writes: [out]

  - name: reading-a-directory
    basis: quirk
    note: The manual does not say what reading a directory gives, and no working makefile does it.
    makefile: |
      all:
      	@echo '[$(file <folder)]'
    files: {folder: {dir: true}}
    steps:
      - expect:
          stderr: |
            Makefile:2: *** read: folder: Is a directory.  Stop.
          status: 2
      - files: {folder: text}
        expect:
          stdout: |
            [text]
