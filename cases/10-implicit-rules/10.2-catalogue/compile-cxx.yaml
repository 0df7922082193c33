section: 10.2
rule: An object file is made from a .cc, .cpp or .C file by CXX with CXXFLAGS, CPPFLAGS and -c.
cases:
  - name: cc
    cites: [10.2/12, 10.3/19, 10.3/42, 9.8/85, 10.3/2, 9.2/8]
    makefile: |
      unused:
    files: {n.cc: ""}
    args: [-s, "CXX=echo CXX", CXXFLAGS=cxxflags, n.o]
    expect:
      stdout: |
        CXX {{any}}cxxflags{{any}}n.cc{{any}}
  - name: cc-default-command
    basis: quirk
    note: The case pins the runs of blanks that empty variables leave in GNU make's built-in recipe.
    makefile: |
      unused:
    files: {n.cc: ""}
    args: [-n, n.o]
    expect:
      stdout: |
        g++    -c -o n.o n.cc
  - name: cpp
    cites: [10.2/12, 10.3/44, 9.8/85, 10.3/2, 9.2/8]
    makefile: |
      unused:
    files: {n.cpp: ""}
    args: [-s, "CXX=echo CXX", CPPFLAGS=cppflags, n.o]
    expect:
      stdout: |
        CXX {{any}}cppflags{{any}}n.cpp{{any}}
  - name: cpp-default-command
    basis: quirk
    note: The case pins the runs of blanks that empty variables leave in GNU make's built-in recipe.
    makefile: |
      unused:
    files: {n.cpp: ""}
    args: [-n, n.o]
    expect:
      stdout: |
        g++    -c -o n.o n.cpp
  - name: capital-c
    cites: [10.2/12, 10.3/19, 10.3/42, 9.8/85, 10.3/2, 9.2/8]
    requires: [case-sensitive-names]
    makefile: |
      unused:
    files: {n.C: ""}
    args: [-s, "CXX=echo CXX", CXXFLAGS=cxxflags, n.o]
    expect:
      stdout: |
        CXX {{any}}cxxflags{{any}}n.C{{any}}
  - name: capital-c-default-command
    requires: [case-sensitive-names]
    basis: quirk
    note: The case pins the runs of blanks that empty variables leave in GNU make's built-in recipe.
    makefile: |
      unused:
    files: {n.C: ""}
    args: [-n, n.o]
    expect:
      stdout: |
        g++    -c -o n.o n.C
  - name: cxx-is-not-known
    rule: No built-in rule compiles a `.cxx` file.
    basis: quirk
    note: No makefile relies on a built-in rule being absent for `.cxx`.
    makefile: |
      unused:
    files: {n.cxx: ""}
    steps:
      - args: [n.o]
        expect:
          stderr: |
            make: *** No rule to make target 'n.o'.  Stop.
          status: 2
          stderr_has: [n.o]
      - files: {n.cc: ""}
        args: ["CXX=@echo CXX", n.o]
        expect:
          stdout: |
            CXX {{any}}n.cc
