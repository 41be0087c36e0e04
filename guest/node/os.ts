// The same on every server: a script learns nothing of the machine, and a replay sees what its run saw.

export default {
  EOL: "\n",
  devNull: "/dev/null",
  platform: () => "linux",
  type: () => "Linux",
  arch: () => "x64",
  machine: () => "x86_64",
  endianness: () => "LE",
  release: () => "0.0.0",
  version: () => "Scriptyard",
  hostname: () => "localhost",
  homedir: () => "/",
  tmpdir: () => "/tmp",
  availableParallelism: () => 1,
  totalmem: () => 2 ** 30,
  freemem: () => 2 ** 30,
  loadavg: () => [0, 0, 0],
  uptime: () => 0,
  userInfo: () => ({ uid: 65_534, gid: 65_534, username: "nobody", homedir: "/", shell: null }),
  cpus: () => [],
  networkInterfaces: () => ({}),
};
