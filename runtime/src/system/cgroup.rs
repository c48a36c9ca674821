//! The limit that Linux's control groups put on the memory of this process, as in a container or a systemd service.
//!
//! `/proc/self/cgroup` names the process's group, and `/proc/self/mountinfo` tells in which folder that group's files
//! are; see cgroups(7) and proc_pid_mountinfo(5). The limit of every group above it binds the process too.

use std::ffi::{OsStr, OsString};
use std::fs::{self, File};
use std::io::{BufRead, BufReader};
use std::os::unix::ffi::{OsStrExt, OsStringExt};
use std::path::{Component, Path, PathBuf};

#[derive(Clone, Copy, PartialEq)]
enum Version {
    One,
    Two,
}

impl Version {
    /// Without a limit, the file of version 1 holds an enormous number and that of version 2 the word `max`.
    fn limit_in(self, folder: &Path) -> Option<usize> {
        let name = if self == Self::One { "memory.limit_in_bytes" } else { "memory.max" };
        fs::read_to_string(folder.join(name)).ok()?.trim().parse().ok()
    }
}

/// The smallest limit, in bytes, from the process's group upward. `root` is the root of the file system.
pub(super) fn memory_limit(root: &Path) -> Option<usize> {
    let Some((version, mount_point, group)) = locate_group(root) else {
        // Where `/proc` does not tell, a container still has its own group at the usual mount point.
        let usual = root.join("sys/fs/cgroup");
        return Version::Two.limit_in(&usual).or_else(|| Version::One.limit_in(&usual.join("memory")));
    };
    group.ancestors().filter_map(|group| version.limit_in(&mount_point.join(group))).min()
}

/// The mount point of the hierarchy that controls memory, and the path from there to the process's group.
fn locate_group(root: &Path) -> Option<(Version, PathBuf, PathBuf)> {
    let groups = fs::read(root.join("proc/self/cgroup")).ok()?;
    let (version, group) = memory_group(&groups)?;
    // A machine can have thousands of mounts, and every program pays for this at its start. So it stops at the first hit.
    let mounts = BufReader::new(File::open(root.join("proc/self/mountinfo")).ok()?);
    mounts.split(b'\n').map_while(Result::ok).find_map(|line| {
        let (top_group, mount_point) = memory_mount(&line, version)?;
        let mount_point = root.join(mount_point.strip_prefix("/").ok()?);
        let group = group.strip_prefix(top_group).ok()?;
        // A group outside the process's namespace has `..` in its path, and a mount may be hidden by a later one.
        let is_shown = group.components().all(|part| part != Component::ParentDir) && mount_point.join(group).is_dir();
        is_shown.then(|| (version, mount_point, group.to_owned()))
    })
}

/// Each line is `number:controllers:path`. A controller belongs to version 2, whose line has the number 0, only if no
/// hierarchy of version 1 has it.
fn memory_group(groups: &[u8]) -> Option<(Version, &Path)> {
    let lines = || groups.split(|&byte| byte == b'\n');
    let in_version_one = lines().find_map(|line| {
        let mut fields = line.splitn(3, |&byte| byte == b':').skip(1);
        lists_memory(fields.next()?).then_some((Version::One, fields.next()?))
    });
    let (version, path) =
        in_version_one.or_else(|| lines().find_map(|line| Some((Version::Two, line.strip_prefix(b"0::")?))))?;
    Some((version, Path::new(OsStr::from_bytes(path))))
}

/// If this line of `mountinfo` mounts the hierarchy, the group at the top of the mount and the mount point. A line is
/// `36 32 0:33 /top /mount/point rw optional:fields - cgroup source rw,memory`.
fn memory_mount(line: &[u8], version: Version) -> Option<(PathBuf, PathBuf)> {
    let mut fields = line.split(|&byte| byte == b' ');
    let (top_group, mount_point) = (fields.nth(3)?, fields.next()?);
    fields.find(|&field| field == b"-")?;
    let (file_system, options) = (fields.next()?, fields.nth(1)?);
    let is_wanted = match version {
        Version::One => file_system == b"cgroup" && lists_memory(options),
        Version::Two => file_system == b"cgroup2",
    };
    is_wanted.then(|| (unescaped(top_group), unescaped(mount_point)))
}

fn lists_memory(names: &[u8]) -> bool {
    names.split(|&byte| byte == b',').any(|name| name == b"memory")
}

/// `mountinfo` writes a space, a tab, a line end or a backslash in a path as a backslash and three octal digits.
fn unescaped(mut field: &[u8]) -> PathBuf {
    let mut bytes = Vec::new();
    loop {
        field = match *field {
            [b'\\', high @ b'0'..=b'3', middle @ b'0'..=b'7', low @ b'0'..=b'7', ref rest @ ..] => {
                bytes.push((high - b'0') * 64 + (middle - b'0') * 8 + (low - b'0'));
                rest
            }
            [byte, ref rest @ ..] => {
                bytes.push(byte);
                rest
            }
            [] => return OsString::from_vec(bytes).into(),
        };
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const UNIFIED: &str = "22 1 8:1 / / rw - ext4 /dev/sda1 rw\n\
        30 22 0:26 / /sys/fs/cgroup rw,nosuid shared:4 master:1 - cgroup2 cgroup2 rw,memory_recursiveprot\n";
    const HYBRID: &str = "31 22 0:27 / /sys/fs/cgroup/unified rw - cgroup2 cgroup2 rw\n\
        32 22 0:28 / /sys/fs/cgroup/cpu rw - cgroup cgroup rw,cpu,cpuacct\n\
        33 22 0:29 / /sys/fs/cgroup/memory rw - cgroup cgroup rw,blkio,memory\n";

    /// The limit on a made-up machine with these files under `/sys/fs/cgroup`.
    fn limit(groups: &str, mounts: &str, files: &[(&str, &str)]) -> Option<usize> {
        let root = tempfile::tempdir().unwrap();
        let write = |folder: &str, name: &str, text: &str| {
            let path = root.path().join(folder).join(name);
            fs::create_dir_all(path.parent().unwrap()).unwrap();
            fs::write(path, format!("{text}\n")).unwrap();
        };
        write("proc/self", "cgroup", groups);
        write("proc/self", "mountinfo", mounts);
        files.iter().for_each(|(name, text)| write("sys/fs/cgroup", name, text));
        memory_limit(root.path())
    }

    #[test]
    fn the_smallest_limit_on_the_way_up_counts() {
        for (limits, expected) in [
            (["max", "max", "max"], None),
            (["max", "max", "300"], Some(300)),
            (["max", "200", "300"], Some(200)),
            (["100", "max", "300"], Some(100)),
        ] {
            let [top, middle, own] = limits;
            let files =
                [("memory.max", top), ("a/memory.max", middle), ("a/b:c/memory.max", own), ("z/memory.max", "1")];
            assert_eq!(limit("0::/a/b:c", UNIFIED, &files), expected);
        }
    }

    #[test]
    fn version_one_counts_where_it_has_the_memory_controller() {
        let files = [
            ("memory/memory.limit_in_bytes", "9223372036854771712"),
            ("memory/a/memory.limit_in_bytes", "500"),
            ("memory/a/b/memory.limit_in_bytes", "9223372036854771712"),
            ("cpu/a/b/memory.limit_in_bytes", "1"),
            ("unified/a/memory.max", "700"),
        ];
        assert_eq!(limit("5:cpu,cpuacct:/x\n4:blkio,memory:/a/b\n0::/a", HYBRID, &files), Some(500));
        assert_eq!(limit("5:cpu,cpuacct:/a/b\n1:name=memory:/a/b\n0::/a", HYBRID, &files), Some(700));
    }

    #[test]
    fn a_mount_may_show_only_a_part_of_the_hierarchy() {
        let mounts = "8 1 0:29 / /sys/fs/cgroup/my\\040memory rw - cgroup cgroup rw,memory\n\
            9 8 0:29 /box\\134x2d1 /sys/fs/cgroup/my\\040memory ro - cgroup cgroup rw,memory";
        let files = [("my memory/memory.limit_in_bytes", "900"), ("my memory/job/memory.limit_in_bytes", "400")];
        assert_eq!(limit("4:memory:/box\\x2d1", mounts, &files), Some(900));
        assert_eq!(limit("4:memory:/box\\x2d1/job", mounts, &files), Some(400));
    }

    #[test]
    fn a_group_that_cannot_be_found_leaves_the_usual_places() {
        assert_eq!(limit("", "", &[]), None);
        assert_eq!(limit("nonsense", "1 2 -", &[("memory.max", "600")]), Some(600));
        assert_eq!(limit("4:memory:/a", "", &[("memory/memory.limit_in_bytes", "800")]), Some(800));
        assert_eq!(limit("0::/../other", UNIFIED, &[("memory.max", "max"), ("../other/memory.max", "1")]), None);
    }
}
