section: 9.8
rule: Short options may share one argument, and an option that takes a value ends the cluster.
basis: observed
cases:
  - name: flags
    makefile: |
      all: ; echo default
    files:
      alt: |
        all: ; echo alt
      s: |
        all: ; echo named-s
    args: [-skr]
    expect:
      stdout: |
        default
  - name: value-in-next-argument
    makefile: |
      all: ; echo default
    files:
      alt: |
        all: ; echo alt
      s: |
        all: ; echo named-s
    args: [-sf, alt]
    expect:
      stdout: |
        alt
  - name: value-joined
    makefile: |
      all: ; echo default
    files:
      alt: |
        all: ; echo alt
      s: |
        all: ; echo named-s
    args: [-sfalt]
    expect:
      stdout: |
        alt
  - name: letters-after-are-the-value
    makefile: |
      all: ; echo default
    files:
      alt: |
        all: ; echo alt
      s: |
        all: ; echo named-s
    args: [-fs]
    expect:
      stdout: |
        echo named-s
        named-s
  - name: number-joined
    makefile: |
      all: ; echo default
    files:
      alt: |
        all: ; echo alt
      s: |
        all: ; echo named-s
    args: [-sj2]
    expect:
      stdout: |
        default
  - name: repeated-flag
    makefile: |
      all: ; echo default
    files:
      alt: |
        all: ; echo alt
      s: |
        all: ; echo named-s
    args: [-ss, -s]
    expect:
      stdout: |
        default
