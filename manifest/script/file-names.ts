/** Where a script's manifest may be, in any letter case. The first that is there counts. */
export const SCRIPT_FILES = ["mod-manifest.json", "plugin.toml"];
