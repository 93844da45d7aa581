//! The preview's server.

use super::bridge;
use super::session::{Session, client};
use crate::support::Folder;
use serde_json::Value;

fn page_names(address: &str) -> Vec<String> {
    let state: Value = client().get(format!("{address}/state")).call().unwrap().body_mut().read_json().unwrap();
    state["report"]["pages"].as_array().unwrap().iter().map(|page| page["name"].as_str().unwrap().into()).collect()
}

#[test]
fn a_prose_edit_renews_its_own_page_before_the_export() {
    let folder = Folder::new(&bridge(2.0, "First."));
    let session = Session::start(&folder, &["--serve", "--timings"]);
    let address = session.address();
    session.built();
    let before = page_names(&address);
    session.save("project.yaml", &bridge(2.0, "Second."));
    let said = session.built();
    assert!(said.find("preview").unwrap() < said.find("export").unwrap(), "{said}");
    let after = page_names(&address);
    let changed: Vec<_> = after.iter().filter(|name| !before.contains(name)).collect();
    // The other page lists the input's checksum.
    assert_eq!((changed.len(), after.len()), (2, before.len()));
    let mut page = client().get(format!("{address}/pages/{}", changed[0])).call().unwrap();
    assert_eq!(page.headers()["content-type"], "image/svg+xml");
    assert!(page.body_mut().read_to_string().unwrap().starts_with("<svg"));
}

#[test]
fn only_the_report_is_served_and_only_under_a_local_name() {
    let folder = Folder::new(&bridge(2.0, "Words."));
    let session = Session::start(&folder, &["--serve"]);
    let address = session.address();
    let port = address.strip_prefix("http://127.0.0.1:").unwrap();
    session.built();
    let status = |path: &str, host: &str| {
        client().get(format!("{address}{path}")).header("Host", host).call().unwrap().status().as_u16()
    };
    for path in ["/", "/page.js", "/state", &format!("/pages/{}", page_names(&address)[0])] {
        for own in ["127.0.0.1", "localhost"] {
            assert_eq!(status(path, &format!("{own}:{port}")), 200, "{path}");
        }
        for foreign in ["example.test", "localhost.example.test", "127.0.0.1.example.test"] {
            assert_eq!([status(path, foreign), status(path, &format!("{foreign}:{port}"))], [403; 2], "{path}");
        }
    }
    for path in
        ["/project.yaml", "/pages/project.yaml", "/pages/../project.yaml", "/pages/..%2Fproject.yaml", "/pages/"]
    {
        assert_eq!(status(path, "localhost"), 404, "{path}");
    }
}

#[cfg(target_os = "linux")]
#[test]
fn open_hands_the_address_to_the_browser() {
    use super::session::{Running, eventually};
    use std::os::unix::fs::PermissionsExt;
    let folder = Folder::new("");
    folder.write("bin/xdg-open", "#!/bin/sh\necho \"$1\" > opened\n");
    let bin = folder.path().join("bin");
    std::fs::set_permissions(bin.join("xdg-open"), std::fs::Permissions::from_mode(0o755)).unwrap();
    let running = Running::start(
        crate::support::command(folder.path()).args(["watch", "project.yaml", "--open"]).env("PATH", bin),
    );
    let said = running.until(&["http://"]);
    let opened = || std::fs::read_to_string(folder.path().join("opened")).unwrap_or_default();
    eventually("the browser is started", || opened().ends_with('\n'));
    assert!(opened().starts_with("http://127.0.0.1:") && said.ends_with(&opened()), "{said}");
}
