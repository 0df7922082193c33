section: 8.3
rule: >-
  `basename` drops each name's text from the last period after the directory part.
cases:
  - name: keeps-the-directory
    cites: [8.3/21, 8.3/22, 8.3/24, 8.3/25]
    makefile: |
      all:
      	@echo '[$(basename d/a.tar.gz b.c plain)]'
    expect:
      stdout: |
        [d/a.tar b plain]

  - name: period-in-the-directory
    cites: [8.3/23, 8.3/24]
    makefile: |
      all:
      	@echo '[$(basename v1.2/readme ../a x.d/)]'
    expect:
      stdout: |
        [v1.2/readme ../a x.d/]

  - name: period-at-either-end
    cites: [8.3/22]
    makefile: |
      all:
      	@echo '[$(basename a. d/.rc)]'
      	@echo '[$(basename .rc)]'
    expect:
      stdout: |
        [a d/]
        []

  - name: empty-result-keeps-its-space
    basis: quirk
    note: GNU make keeps two spaces where a name became empty, and no makefile counts them.
    makefile: |
      all:
      	@echo '[$(basename a .rc b)]'
    expect:
      stdout: |
        [a  b]
