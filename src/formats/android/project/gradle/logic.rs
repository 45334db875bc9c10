//! Indexes the build logic: the code in `buildSrc` and in included builds.

use std::sync::Arc;

use foldhash::HashMap;

use super::script::{Id, Node, Script};
use crate::formats::android::project::classes::package_of;
use crate::surroundings::{Repository, join, name_of};

const SIGNS_OF_PLUGINS: [&str; 4] = ["kotlin-dsl", "gradle-plugin", "gradlePlugin", "gradleApi"];
const EXTENSIONS: [&str; 6] = [".kt", ".kts", ".java", ".groovy", ".gradle", ".properties"];
const MAX_SOURCES: usize = 2000;

#[derive(Clone)]
pub struct Declaration {
    pub script: Arc<Script>,
    pub id: Id,
}

#[derive(Default)]
pub struct BuildLogic {
    /// The functions, variables and classes at the top of the files.
    pub declarations: HashMap<String, Vec<Declaration>>,
    /// The path of each precompiled script, by the id of its plugin.
    pub scripts: HashMap<String, String>,
    /// The simple name of each plugin's class, by its id.
    pub classes: HashMap<String, String>,
}

impl BuildLogic {
    /// Adds the projects of the build in `folder` that make plugins, and gives their scripts.
    pub fn add(&mut self, repository: &Repository, folder: &str) -> Vec<String> {
        let inner = repository.list(folder);
        let inner = inner
            .iter()
            .filter(|it| !it.contains('.'))
            .map(|it| join(folder, it));
        let mut scripts = Vec::new();
        for project in [folder.to_owned()].into_iter().chain(inner) {
            let script = super::script_in(repository, &project, "build");
            let text = script.as_ref().and_then(|it| repository.text(it));
            let makes_plugins =
                text.is_some_and(|it| SIGNS_OF_PLUGINS.iter().any(|sign| it.text.contains(sign)));
            if makes_plugins || name_of(&project) == "buildSrc" {
                for path in repository
                    .files_below(&join(&project, "src/main"), &EXTENSIONS)
                    .iter()
                    .take(MAX_SOURCES)
                {
                    self.add_source(repository, path);
                }
                scripts.extend(script);
            }
        }
        scripts
    }

    fn add_source(&mut self, repository: &Repository, path: &str) {
        let name = name_of(path);
        if let Some(id) = name
            .strip_suffix(".gradle.kts")
            .or(name.strip_suffix(".gradle"))
        {
            let package = repository
                .text(path)
                .and_then(|it| Some(format!("{}.", package_of(&it.text)?)));
            self.scripts
                .insert(package.unwrap_or_default() + id, path.to_owned());
        } else if let Some(id) = name.strip_suffix(".properties") {
            let properties = super::data::properties(repository, path).unwrap_or_default();
            if let Some(class) = properties.get("implementation-class") {
                self.register(id, &class.text);
            }
        } else if [".kt", ".java", ".groovy"]
            .iter()
            .any(|it| name.ends_with(it))
            && let Some(script) = Script::at(repository, path)
        {
            for &id in &script.body {
                if let Node::Function(name, _) | Node::Variable(name, _) | Node::Class(name, _) =
                    script.node(id)
                {
                    let declaration = Declaration {
                        script: script.clone(),
                        id,
                    };
                    self.declarations
                        .entry(name.clone())
                        .or_default()
                        .push(declaration);
                }
            }
        }
    }

    pub fn register(&mut self, id: &str, class: &str) {
        let simple = class.rsplit('.').next().unwrap_or(class);
        self.classes.insert(id.to_owned(), simple.to_owned());
    }
}
