section: P.11.7
rule: "`lib(member.o)` is a member of an archive, with the time that the archive records, and `.from.a` rules update it."
requires: [ar]
cases:
  - name: missing-archive
    makefile: |
      .POSIX:
      .SUFFIXES: .src
      all: lib.a(m.o)
      	@echo done
      .src.a:
      	@echo update $%
    files:
      m.src: ""
    expect:
      stdout: |
        update m.o
        done
  - name: member-older-than-its-source
    note: The archive is in the common ar format, and dates its member m.o to 2017.
    makefile: |
      .POSIX:
      .SUFFIXES: .src
      all: lib.a(m.o)
      	@echo done
      .src.a:
      	@echo update $%
    files:
      lib.a: |
        !<arch>
        m.o/            1500000000  0     0     644     4         `
        obj
      m.src: {age: 10}
    expect:
      stdout: |
        update m.o
        done
  - name: member-newer-than-its-source
    note: The archive is in the common ar format, and dates its member m.o to 2017.
    makefile: |
      .POSIX:
      .SUFFIXES: .src
      all: lib.a(m.o)
      	@echo done
      .src.a:
      	@echo update $%
    files:
      lib.a: |
        !<arch>
        m.o/            1500000000  0     0     644     4         `
        obj
      m.src: {age: 1000000000}
    expect:
      stdout: |
        done
  - name: only-the-missing-member
    note: The archive is in the common ar format, and dates its member m.o to 2017.
    makefile: |
      .POSIX:
      .SUFFIXES: .src
      all: lib.a(m.o) lib.a(n.o)
      .src.a:
      	@echo update $%
    files:
      lib.a: |
        !<arch>
        m.o/            1500000000  0     0     644     4         `
        obj
      m.src: {age: 1000000000}
      n.src: {age: 1000000000}
    expect:
      stdout: |
        update n.o
  - name: target-rule-for-a-member
    note: The archive is in the common ar format, and dates its member m.o to 2017.
    makefile: |
      .POSIX:
      lib.a(m.o): in
      	@echo update
    files:
      lib.a: |
        !<arch>
        m.o/            1500000000  0     0     644     4         `
        obj
      in: {age: 10}
    expect:
      stdout: |
        update
  - name: member-as-a-prerequisite
    note: The archive is in the common ar format, and dates its member m.o to 2017.
    makefile: |
      .POSIX:
      all: older newer
      older newer: lib.a(m.o)
      	@echo $@
    files:
      lib.a: |
        !<arch>
        m.o/            1500000000  0     0     644     4         `
        obj
      older: {age: 1000000000}
      newer: {age: 10}
    expect:
      stdout: |
        older
