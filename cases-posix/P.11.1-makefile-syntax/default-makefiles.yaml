section: P.11.1
rule: Without `-f`, `makefile` is tried and then `Makefile`; with it, neither is read.
cases:
  - name: lower-case
    files:
      makefile: |
        .POSIX:
        all:
        	@echo lower
    expect:
      stdout: |
        lower
  - name: capital
    makefile: |
      .POSIX:
      all:
      	@echo capital
    expect:
      stdout: |
        capital
  - name: lower-case-comes-first
    requires: [case-sensitive-names]
    makefile: |
      .POSIX:
      V = capital
      all:
      	@echo capital
    files:
      makefile: |
        .POSIX:
        all:
        	@echo 'lower[$(V)]'
    env: {V: unread}
    expect:
      stdout: |
        lower[unread]
  - name: option-f-replaces-them
    makefile: |
      .POSIX:
      V = default
    files:
      other.mk: |
        .POSIX:
        all:
        	@echo 'other[$(V)]'
    env: {V: unread}
    args: [-f, other.mk]
    expect:
      stdout: |
        other[unread]
