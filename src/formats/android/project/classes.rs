//! Finds a component whose class is in the module, but in another package than the manifest says.

use std::sync::Arc;

use foldhash::HashMap;

use super::AndroidProject;
use super::gradle::Module;
use super::module::SourceSet;
use super::outline::{full_name, simple_name};
use super::rules::CLASS_PACKAGE;
use crate::diagnostic::{Findings, Message, quoted};
use crate::schema::xml::View;
use crate::surroundings::{Place, Repository, TextFile, join, name_of, resolve};

/// The paths of a module's source files, by their names without the extension.
struct Sources(HashMap<String, Vec<String>>);

fn sources(repository: &Repository, module: &Module) -> Arc<Sources> {
    repository.once(&module.folder, || {
        let (src, mut sources) = (join(&module.folder, "src"), HashMap::<_, Vec<_>>::default());
        for source_set in repository.list(&src).iter() {
            let folders = ["java", "kotlin"].map(|it| format!("{src}/{source_set}/{it}"));
            let present = folders.iter().filter(|it| repository.has(it));
            for path in present.flat_map(|it| repository.files_below(it, &[".kt", ".java"])) {
                let stem = name_of(&path).split('.').next().unwrap_or_default();
                sources.entry(stem.to_owned()).or_default().push(path);
            }
        }
        Sources(sources)
    })
}

/// The package that a source file declares, as it is written.
pub fn package_of(text: &str) -> Option<&str> {
    let declared = text
        .lines()
        .find_map(|line| line.trim_start().strip_prefix("package "))?;
    declared.split([';', '/']).next().map(str::trim)
}

fn is_in_package(file: &TextFile, package: &str) -> bool {
    package_of(&file.text).is_some_and(|it| it.replace('`', "") == package)
}

fn declares(file: &TextFile, class: &str) -> bool {
    file.text.match_indices(class).any(|(at, _)| {
        let (before, after) = (file.text[..at].trim_end(), &file.text[at + class.len()..]);
        (before.ends_with("class") || before.ends_with("object"))
            && !after.starts_with(char::is_alphanumeric)
    })
}

/// The package, and the name of the outermost class.
fn split(class: &str) -> (&str, &str) {
    let outer = class.split('$').next().unwrap_or(class);
    outer.rsplit_once('.').unwrap_or(("", outer))
}

/// Whether the module has a source file for the class, which is given by its full name.
pub fn has(repository: &Repository, module: &Module, class: &str) -> bool {
    let ((package, name), sources) = (split(class), sources(repository, module));
    let mut paths = sources.0.get(name).into_iter().flatten();
    paths.any(|path| {
        repository
            .text(path)
            .is_none_or(|it| is_in_package(&it, package))
    })
}

/// A fast path: nearly every class is in the file that its name implies.
fn is_in_usual_place(repository: &Repository, own: &SourceSet, class: &str) -> bool {
    let (package, name) = split(class);
    let source_set = join(&own.module.folder, &format!("src/{}", own.name));
    [("kotlin", "kt"), ("java", "kt"), ("java", "java")]
        .iter()
        .any(|(folder, extension)| {
            let folder = join(&source_set, folder);
            let path = format!("{folder}/{}/{name}.{extension}", package.replace('.', "/"));
            let file = resolve("", &path)
                .filter(|_| repository.has(&folder))
                .and_then(|it| repository.text(&it));
            file.is_some_and(|it| is_in_package(&it, package))
        })
}

/// Searches all Kotlin files, since one of any name and in any folder may hold the class.
fn has_in_other_file(repository: &Repository, module: &Module, class: &str) -> bool {
    let ((package, name), sources) = (split(class), sources(repository, module));
    let paths = sources
        .0
        .values()
        .flatten()
        .filter(|it| it.ends_with(".kt"));
    paths
        .filter_map(|it| repository.text(it))
        .any(|it| is_in_package(&it, package) && declares(&it, name))
}

pub fn is_launcher(component: View) -> bool {
    let mut categories = component
        .children("intent-filter")
        .flat_map(|it| it.children("category"));
    categories.any(|it| it.value("android:name") == Some("android.intent.category.LAUNCHER"))
}

pub fn check(project: &AndroidProject, own: &SourceSet, manifest: View, findings: &mut Findings) {
    let (repository, module) = (&project.location.repository, &own.module);
    let package = match (manifest.value("package"), module.package(repository)) {
        (Some(written), Some(known)) if written != known => return,
        (written, known) => known.or(written.filter(|_| own.is_main()).map(str::to_owned)),
    };
    let vendor = |class: &str| Vec::from_iter(class.split('.').take(2)).join(".");
    let components = manifest.children("application").flat_map(|application| {
        application
            .children_among(&["activity", "service", "receiver", "provider"])
            .chain([application])
    });
    for component in components.filter(|it| !it.is_partial()) {
        let (Some(written), Some(name)) = (
            component.attribute("android:name"),
            component.value("android:name"),
        ) else {
            continue;
        };
        // A dependency may have a class of the same simple name as one of the module.
        let is_own = |class: &String| {
            package
                .as_deref()
                .is_some_and(|it| vendor(it) == vendor(class))
                || is_launcher(component)
        };
        let Some(class) = full_name(package.as_deref(), name).filter(is_own) else {
            continue;
        };
        let Some((actual, place)) = misplaced(repository, own, &class) else {
            continue;
        };
        findings.report(&CLASS_PACKAGE, written.value.span, || {
            let (wanted, found) = (quoted(&class), quoted(&actual));
            let message = Message::new(format!(
                "there is no class {wanted}; the module has it in the package {found}"
            ));
            let message = message.help(format!(
                "name {}, or move the class",
                quoted(&format!("{actual}.{}", simple_name(&class)))
            ));
            let message = project
                .location
                .show(message, &place, "the package of the class");
            let namespace = module.namespace().filter(|_| name != class);
            namespace.into_iter().fold(message, |message, it| {
                project.show(message, it, "the namespace")
            })
        });
    }
}

/// The package in which the module has a class of the same simple name, if none has the full name.
fn misplaced(repository: &Repository, own: &SourceSet, class: &str) -> Option<(String, Place)> {
    if is_in_usual_place(repository, own, class) {
        return None;
    }
    let (name, sources) = (split(class).1, sources(repository, &own.module));
    let paths = sources
        .0
        .get(name)
        .filter(|_| !has(repository, &own.module, class))?;
    let file = paths
        .iter()
        .filter_map(|it| repository.text(it))
        .find(|it| declares(it, name))?;
    let actual = package_of(&file.text).filter(|it| !it.contains(['$', '{', '<', '%']))?;
    let mut modules = own.build.dependencies(repository, &own.module, false);
    modules.push(own.module.clone());
    let exists = modules
        .iter()
        .any(|it| has(repository, it, class) || has_in_other_file(repository, it, class));
    (!exists).then(|| (actual.replace('`', ""), Place::of(&file, actual)))
}
