//! Reads a Gradle build, and never runs it.

mod data;
mod eval;
mod logic;
mod script;

use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, OnceLock};

use foldhash::{HashMap, HashSet};

use super::{Kind, Setting};
use crate::surroundings::{Repository, ancestors, is_within, join, parent_of, resolve};
pub use data::properties;
pub use eval::{Android, Key};
use eval::{Evaluator, State};
use logic::BuildLogic;

/// A Gradle build: the projects of one settings script.
pub struct Build {
    pub root: String,
    /// The state after the settings script, from which the root project starts.
    state: State,
    /// The path of each project, by its folder.
    paths: HashMap<String, String>,
    /// The folder of each project, by its path as `accessor` spells it.
    folders: HashMap<String, String>,
    is_partial: bool,
    /// The project folders in order, and the index of the next one for a thread to read.
    queue: (Vec<String>, AtomicUsize),
    users: OnceLock<HashMap<String, Vec<Arc<Module>>>>,
}

/// One project of a build.
pub struct Module {
    pub folder: String,
    pub script: Option<String>,
    pub android: Android,
    pub plugin_version: Option<Setting>,
}

/// The path of the script in `folder` that is called `build` or `settings`.
pub fn script_in(repository: &Repository, folder: &str, stem: &str) -> Option<String> {
    let names = repository.list(folder);
    let from_stem = &names[names.partition_point(|it| it.as_str() < stem)..];
    let mut endings = from_stem.iter().map_while(|it| it.strip_prefix(stem));
    let ending = endings.find(|&it| it == ".gradle" || it == ".gradle.kts")?;
    Some(join(folder, &[stem, ending].concat()))
}

/// `:core:my-ui` and `projects.core.myUi` are the same project.
fn accessor(path: &str) -> String {
    path.to_lowercase().replace(['-', '_'], "")
}

impl Build {
    /// The build that the project in `folder` belongs to.
    pub fn around(repository: &Repository, folder: &str) -> Arc<Self> {
        let at = |root: &str| repository.once(root, || Self::read(repository, root));
        let root = ancestors(folder).find(|it| script_in(repository, it, "settings").is_some());
        let build = root
            .map(at)
            .filter(|it| it.is_partial || it.paths.contains_key(folder));
        build.unwrap_or_else(|| at(folder))
    }

    fn read(repository: &Repository, root: &str) -> Self {
        let boundary = if repository.is_bounded { "" } else { root };
        let mut state = State {
            root: root.to_owned(),
            boundary: boundary.to_owned(),
            ..State::default()
        };
        // The first map holds the extra properties of `gradle`.
        state.new_map(Default::default());
        let mut settings = Evaluator::new(repository, state);
        settings.descend(root, ":");
        let catalog = join(root, "gradle/libs.versions.toml");
        if repository.has(&catalog) {
            settings.add_catalog("libs", Some(&catalog));
        }
        if let Some(script) = script_in(repository, root, "settings") {
            settings.apply_script(&script);
        }
        let is_partial = settings.layout.is_partial
            || settings.state.android.is_unread
            || settings.is_exhausted();
        let Evaluator {
            mut state,
            mut layout,
            ..
        } = settings;
        state.android = Android {
            defaults: state.android.defaults,
            ..Android::default()
        };
        // Neither the settings nor the scripts that they apply set the properties of projects.
        state.maps[state.levels[0].extra] = Arc::default();
        state.is_open = false;
        layout.included_builds.push(join(root, "buildSrc"));
        add_logic(repository, &mut state, &layout.included_builds);
        let projects = layout
            .projects
            .into_iter()
            .filter_map(|(path, folder)| Some((folder?, path)));
        let paths = HashMap::from_iter(projects.chain([(root.to_owned(), ":".to_owned())]));
        let folders = paths
            .iter()
            .map(|(folder, path)| (accessor(path), folder.clone()))
            .collect();
        let mut queue = Vec::from_iter(paths.keys().cloned());
        queue.sort_unstable();
        Self {
            queue: (queue, AtomicUsize::new(0)),
            root: root.to_owned(),
            state,
            paths,
            folders,
            is_partial,
            users: OnceLock::new(),
        }
    }

    fn key(&self, folder: &str) -> String {
        format!("{}\0{folder}", self.root)
    }

    pub fn module(&self, repository: &Repository, folder: &str) -> Arc<Module> {
        repository.once(&self.key(folder), || {
            let State {
                mut android,
                plugin_version,
                ..
            } = self.configure(repository, folder);
            if android.kind.is_none()
                && android
                    .plugins
                    .keys()
                    .all(|it| !it.starts_with("com.android."))
                && matches!(android.defaults.get(&Key::ApplicationId), Some(Some(_)))
            {
                android.kind = Some(Kind::Application);
            }
            let plugin_version = plugin_version.map(|it| Setting {
                text: it.text,
                places: Vec::from_iter(it.place),
            });
            Module {
                folder: folder.to_owned(),
                script: script_in(repository, folder, "build"),
                android,
                plugin_version,
            }
        })
    }

    /// The state after the script of the project in `folder`.
    fn configure(&self, repository: &Repository, folder: &str) -> State {
        let script = script_in(repository, folder, "build");
        if folder == self.root {
            let mut root = Evaluator::new(repository, self.state.clone());
            root.configure(script.as_deref());
            return root.state;
        }
        let below_root = folder
            .strip_prefix(&self.root)
            .unwrap_or(folder)
            .trim_start_matches('/');
        let path = self
            .paths
            .get(folder)
            .cloned()
            .unwrap_or_else(|| format!(":{}", below_root.replace('/', ":")));
        let parent = self.parent(repository, folder, &path);
        let mut state = State::clone(
            &repository.once(&self.key(parent), || self.configure(repository, parent)),
        );
        let of_parent = std::mem::replace(&mut state.android, self.state.android.clone());
        // A parent without the Android plugin can only have set these for its subprojects.
        if of_parent.kind.is_none() && self.state.android.defaults.is_empty() {
            state.overridden.forget_differences(&of_parent);
        }
        let mut project = Evaluator::new(repository, state);
        project.descend(folder, &path);
        project.configure(script.as_deref());
        project.state
    }

    /// The folder of the nearest project above that has a script.
    fn parent<'b>(&'b self, repository: &Repository, folder: &'b str, path: &str) -> &'b str {
        const MAX_NESTING: usize = 8;
        let levels = path.matches(':').count() - 1;
        let above =
            ancestors(parent_of(folder)).take(if levels > MAX_NESTING { 0 } else { levels });
        let is_below_root = |it: &&str| it.len() > self.root.len() && is_within(it, &self.root);
        let mut projects = above
            .filter(is_below_root)
            .filter(|it| it.matches('/').count() < self.root.matches('/').count() + MAX_NESTING);
        projects
            .find(|it| script_in(repository, it, "build").is_some())
            .unwrap_or(&self.root)
    }

    /// Every project that the settings name, in the order of their folders.
    pub fn modules(&self, repository: &Repository) -> Vec<Arc<Module>> {
        self.queue
            .0
            .iter()
            .map(|it| self.module(repository, it))
            .collect()
    }

    /// The projects whose manifests are merged into that of `module`, however indirectly. With
    /// `is_certain`, only those that every variant has.
    pub fn dependencies(
        &self,
        repository: &Repository,
        module: &Module,
        is_certain: bool,
    ) -> Vec<Arc<Module>> {
        let (mut found, mut seen) = (Vec::<Arc<Module>>::new(), HashSet::default());
        seen.insert(module.folder.clone());
        for index in 0.. {
            let user = match index {
                0 => module,
                _ if index > found.len() => break,
                _ => &*found[index - 1],
            };
            let paths = user.android.modules.iter().filter(|it| it.1 || !is_certain);
            let folders = Vec::from_iter(paths.filter_map(|it| self.folder_of(&it.0)));
            let new = folders.into_iter().filter(|it| seen.insert(it.clone()));
            found.extend(new.map(|it| self.module(repository, &it)));
        }
        found
    }

    fn folder_of(&self, path: &str) -> Option<String> {
        let by_default = || {
            resolve(&self.root, &path.replace(':', "/"))
                .filter(|it| self.is_partial && is_within(it, &self.root))
        };
        self.folders
            .get(&accessor(path))
            .cloned()
            .or_else(by_default)
    }

    /// Some of the applications that depend on `module`.
    pub fn users(&self, repository: &Repository, module: &Module) -> &[Arc<Module>] {
        /// This keeps the work linear in a build of many applications.
        const MAX_USERS: usize = 8;
        // The threads that come here share the work, rather than wait for the first.
        while let Some(folder) = self
            .queue
            .0
            .get(self.queue.1.fetch_add(1, Ordering::Relaxed))
        {
            self.module(repository, folder);
        }
        let find = || {
            let mut users = HashMap::<String, Vec<Arc<Module>>>::default();
            let modules = self.modules(repository);
            for app in modules
                .iter()
                .filter(|it| it.android.kind == Some(Kind::Application))
            {
                let mut open = vec![app.clone()];
                while let Some(user) = open.pop() {
                    for folder in user
                        .android
                        .modules
                        .iter()
                        .filter_map(|it| self.folder_of(&it.0))
                    {
                        let known = users.entry(folder.clone()).or_default();
                        if known.len() < MAX_USERS
                            && !known.last().is_some_and(|it| Arc::ptr_eq(it, app))
                        {
                            known.push(app.clone());
                            open.push(self.module(repository, &folder));
                        }
                    }
                }
            }
            users
        };
        self.users
            .get_or_init(find)
            .get(&module.folder)
            .map_or(&[], |it| it)
    }
}

/// Reads the code of the builds in `folders`, and the ids under which they offer their plugins.
fn add_logic(repository: &Repository, state: &mut State, folders: &[String]) {
    let mut logic = BuildLogic::default();
    let folders = std::collections::BTreeSet::from_iter(folders);
    let scripts = Vec::from_iter(folders.into_iter().flat_map(|it| logic.add(repository, it)));
    for script in scripts {
        let mut project = Evaluator::new(repository, state.clone());
        project.descend(parent_of(&script), ":");
        project.apply_script(&script);
        for (id, class) in &project.layout.plugin_classes {
            logic.register(id, class);
        }
        state.plugin_version = state.plugin_version.take().or(project.state.plugin_version);
    }
    state.logic = Arc::new(logic);
}
