//! The connection file, which says where to listen and how to sign.

use std::path::Path;

use serde_json::Value as Json;

use crate::formats::decode;

const SIGNATURE_SCHEME: &str = "hmac-sha256";

/// The key, and the address of each socket.
#[derive(Debug)]
pub(super) struct Connection {
    pub(super) key: String,
    pub(super) shell: String,
    pub(super) control: String,
    pub(super) iopub: String,
    pub(super) stdin: String,
    pub(super) heartbeat: String,
}

impl Connection {
    pub(super) fn read(path: &Path) -> Result<Connection, String> {
        let bytes = std::fs::read(path).map_err(|error| decode::describe(&error));
        let parsed = bytes.and_then(|bytes| {
            serde_json::from_slice(&bytes).map_err(|error| format!("it is not JSON: {error}"))
        });
        let connection = parsed.and_then(|file| Connection::from_json(&file));
        connection.map_err(|cause| format!("{}: {cause}", path.display()))
    }

    /// Nothing that decides where to listen, or whether to check signatures, has a default.
    fn from_json(file: &Json) -> Result<Connection, String> {
        let text = |key: &str| {
            file[key]
                .as_str()
                .ok_or(format!("`{key}` is missing, or is not a string"))
        };
        let (transport, ip, key) = (text("transport")?, text("ip")?, text("key")?);
        let scheme = file["signature_scheme"]
            .as_str()
            .unwrap_or(SIGNATURE_SCHEME);
        if !key.is_empty() && scheme != SIGNATURE_SCHEME {
            return Err(format!(
                "the signature scheme must be {SIGNATURE_SCHEME}, not {scheme}"
            ));
        }
        let address = |key: &str| {
            let port = file[key]
                .as_u64()
                .and_then(|port| u16::try_from(port).ok())
                .filter(|&port| port > 0);
            let port = port.ok_or(format!("`{key}` is missing, or is not a port"))?;
            match transport {
                "tcp" => Ok(format!("tcp://{ip}:{port}")),
                "ipc" => Ok(format!("ipc://{ip}-{port}")),
                _ => Err(format!("the transport must be tcp or ipc, not {transport}")),
            }
        };
        Ok(Connection {
            key: key.into(),
            shell: address("shell_port")?,
            control: address("control_port")?,
            iopub: address("iopub_port")?,
            stdin: address("stdin_port")?,
            heartbeat: address("hb_port")?,
        })
    }
}
