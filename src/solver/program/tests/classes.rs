//! What a class hands in.

use super::*;

/// Each solver's name with what it prints, or with why it cannot start.
fn roll_call(folder: &Path, run_in: Option<&Path>) -> Vec<String> {
    let call = |(name, solver): (String, Result<Solver, StartError>)| {
        let program = solver.and_then(|solver| solver.prepare(&|| false));
        format!("{name}: {}", program.map_or_else(|error| error.to_string(), |it| output_of(&it)))
    };
    Solver::all_in(folder, run_in).unwrap().solvers.into_iter().map(call).collect()
}

#[test]
fn each_hand_in_gets_a_name_a_main_file_and_a_folder() {
    let folder = folder_with(&[
        (".hidden.py", ""),
        ("API.py", ""),
        ("README.md", ""),
        ("__pycache__/API.pyc", ""),
        ("ada.py", "import API, shared, bo"),
        ("bo.c", "int main() {}"),
        ("bo.py", "if __name__ == '__main__': pass"),
        ("shared.py", ""),
        ("cy/API.py", ""),
        ("cy/flood.py", "import API, grid"),
        ("cy/grid.py", ""),
        ("cy/test_flood.py", "import flood"),
        ("cy.zip", ""),
        ("di/mouse-master/src/Main.java", "class Main { static void main(String[] a) {} }"),
        ("di/mouse-master/src/API.java", ""),
        ("di/mouse-master/build.sh", ""),
        ("ed.v2/a.out", "\x7fELF"),
        ("ed.v2/maze.c", "int\nmain (void) {}"),
        ("ed.v2/queue.c", "/* int main() {} */"),
        ("flo/one.py", ""),
        ("flo/two.py", ""),
        ("gil/report.pdf", ""),
        ("hal.zip", ""),
        ("ivy", "\x7fELF"),
        ("jo/Main.py", ""),
        ("jo/plot.py", ""),
        ("kit/src/mouse.py", ""),
    ]);
    let entries = Solver::all_in(folder.path(), None).unwrap();
    assert_eq!(entries.passed_over, ["API.py", "README.md", "cy.zip", "shared.py"]);
    let expected = [
        ("ada", Ok(("ada.py", ""))),
        ("bo.c", Ok(("bo.c", ""))),
        ("bo.py", Ok(("bo.py", ""))),
        ("cy", Ok(("cy/flood.py", "cy"))),
        ("di", Ok(("di/mouse-master/src/Main.java", "di/mouse-master"))),
        ("ed.v2", Ok(("ed.v2/maze.c", "ed.v2"))),
        ("flo", Err("several programs: one.py, two.py")),
        ("gil", Err("holds no program")),
        ("hal", Err("Unpack it")),
        ("ivy", Ok(("ivy", ""))),
        ("jo", Ok(("jo/Main.py", "jo"))),
        ("kit", Ok(("kit/src/mouse.py", "kit"))),
    ];
    assert_eq!(entries.solvers.len(), expected.len());
    for ((name, solver), (expected_name, expected)) in entries.solvers.iter().zip(expected) {
        assert_eq!(name, expected_name);
        match (solver, expected) {
            (Ok(solver), Ok((main, home))) => {
                assert_eq!(Path::new(&solver.words[0]), folder.path().join(main));
                assert_eq!(solver.folder, folder.path().join(home));
            }
            (Err(error), Err(cause)) => assert!(error.to_string().contains(cause), "{error}"),
            _ => panic!("{name}: {solver:?}"),
        }
    }
}

#[cfg(unix)]
#[test]
fn each_runs_in_its_own_folder_unless_one_is_named() {
    let folder = folder_with(&[
        ("class/ada.sh", "cat here"),
        ("class/here", "class"),
        ("class/bo/Main.sh", "cat here"),
        ("class/bo/here", "bo"),
        ("class/cy/command.txt", "# Ours\r\ncp draft made.sh\r\n\r\nsh made.sh\r\n"),
        ("class/cy/draft", "echo made"),
        ("here", "named"),
    ]);
    let class = folder.path().join("class");
    assert_eq!(roll_call(&class, None), ["ada: class", "bo: bo", "cy: made"]);
    assert_eq!(roll_call(&class, Some(folder.path())), ["ada: named", "bo: named", "cy: made"]);
}

#[cfg(target_os = "linux")]
#[test]
fn a_c_program_is_built_from_its_own_parts_only() {
    const API: &str = "#include <stdio.h>\nvoid say(const char *word) { puts(word); }";
    const HEADER: &str = "void say(const char *word);";
    let folder = folder_with(&[
        ("API.c", API),
        ("API.h", HEADER),
        ("ada.c", "#include \"API.h\"\nint main() { say(\"linked\"); }"),
        ("bo.c", "#include \"API.c\"\nint main() { say(\"included\"); }"),
        ("cy.c", "#include \"API.h\"\nint mian() { oops }"),
        ("di/include/all.h", HEADER),
        ("di/src/talk.c", &format!("#include \"all.h\"\n{API}")),
        ("di/src/Main.c", "#include \"all.h\"\nint main() { say(\"shared\"); }"),
    ]);
    let rows = roll_call(folder.path(), None);
    assert_eq!([&rows[0], &rows[1], &rows[3]], ["ada: linked", "bo: included", "di: shared"]);
    assert!(rows[2].contains("does not build") && rows[2].contains("\ncy.c:2:"), "{}", rows[2]);
    assert_eq!(says("ada.c API.c", folder.path()), "linked");
}

#[test]
fn cargo_projects_of_one_name_stay_apart() {
    const MANIFEST: &str = "[package]\nname = \"mouse\"\nedition = \"2021\"\n[workspace]";
    let folder = folder_with(&[
        ("ada/Cargo.toml", MANIFEST),
        ("ada/src/main.rs", "fn main() { println!(\"one\") }"),
        ("bo/Cargo.toml", MANIFEST),
        ("bo/src/main.rs", "fn main() { println!(\"two\") }"),
    ]);
    let programs =
        ["ada", "bo/src/main.rs"].map(|command| prepare(command, folder.path()).unwrap());
    assert_eq!(programs.each_ref().map(output_of), ["one", "two"]);
}

#[test]
#[ignore = "needs Python, Node.js, a Java development kit and a C++ compiler"]
fn mice_in_the_other_languages_of_mms_run() {
    let java = "public class Main { public static void main(String[] a) { API.say(); } }";
    let java_api = "class API { static void say() { System.out.println(\"ok\"); } }";
    let folder = folder_with(&[
        ("cpp/API.cpp", "#include <iostream>\nvoid say() { std::cout << \"ok\"; }"),
        ("cpp/API.h", "void say();"),
        ("cpp/Main.cpp", "#include \"API.h\"\nint main() { say(); }"),
        ("java/src/API.java", java_api),
        ("java/src/Main.java", java),
        ("js/API.js", "module.exports = 'ok';"),
        ("js/Main.js", "console.log(require('./API'));"),
        ("package/API.java", &format!("package my.mouse; {java_api}")),
        ("package/Main.java", &format!("/* Mine */ package my.mouse; {java}")),
        ("py/API.py", "WORD = 'ok'"),
        ("py/Main.py", "#!/usr/bin/env python3\r\nimport API\r\nprint(API.WORD)\r\n"),
    ]);
    let expected = ["cpp: ok", "java: ok", "js: ok", "package: ok", "py: ok"];
    assert_eq!(roll_call(folder.path(), None), expected);
}
