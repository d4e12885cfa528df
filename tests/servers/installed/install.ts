import { execFileSync, spawnSync } from 'node:child_process'
import { existsSync, mkdirSync, readdirSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { places } from '../support/places.ts'
import { temporaryFolder } from '../support/process.ts'
import { specimens } from '../support/specimens.ts'

const CACHE = fileURLToPath(new URL('../../../node_modules/.cache/servers', import.meta.url))

export const beside = path => fileURLToPath(new URL(path, import.meta.url))

/** Runs a program to its end. A failure throws, with the program's output. */
export function run ([program, ...args], options = {}) {
  try {
    execFileSync(program, args, { ...options, stdio: 'pipe', maxBuffer: Infinity, env: { ...process.env, ...options.env } })
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout ?? ''}`, { cause: error })
  }
}

function aptAsRoot (...args) {
  if (spawnSync('apt-get', ['--version']).error) throw new Error('These tests install their servers with apt. Run them on Debian 12.')
  const sudo = process.getuid() === 0 ? [] : ['sudo']
  run([...sudo, 'env', 'DEBIAN_FRONTEND=noninteractive', 'apt-get', '-o', 'DPkg::Lock::Timeout=600', ...args])
}

/** Installs those of these Debian packages that are missing. None of the ones used here starts a service. */
export function installDebian (...packages) {
  const statusOf = name => spawnSync('dpkg-query', ['--show', '--showformat=${db:Status-Status}', name], { encoding: 'utf8' }).stdout
  const missing = packages.filter(name => statusOf(name) !== 'installed')
  if (!missing.length) return
  aptAsRoot('update')
  aptAsRoot('install', '--yes', '--no-install-recommends', ...missing)
}

/** A folder that `fill` fills once. An attempt that was cut short does not count. */
function cached (name, fill) {
  const folder = join(CACHE, name.replace(/\W/g, '-'))
  if (existsSync(folder)) return folder
  const draft = `${folder}-draft`
  rmSync(draft, { recursive: true, force: true })
  mkdirSync(draft, { recursive: true })
  fill(draft)
  renameSync(draft, folder)
  return folder
}

/** The files of a Debian package, without what it depends on. */
export function unpackDebian (name) {
  return cached(name, cwd => {
    aptAsRoot('update')
    run(['apt-get', 'download', name], { cwd })
    run(['dpkg-deb', '--extract', readdirSync(cwd)[0], '.'], { cwd })
  })
}

/** A folder whose `node_modules` holds these packages. */
export function installNpm (...packages) {
  return cached(packages.join(), cwd => {
    writeFileSync(join(cwd, 'package.json'), '{}')
    run(['npm', 'install', '--prefix', cwd, '--ignore-scripts', '--no-audit', ...packages], { cwd })
  })
}

/** Installs a package of conda-forge within a folder, and gives its prefix. micromamba keeps the download. */
export function installConda (folder, name) {
  if (spawnSync('micromamba', ['--version']).error) {
    throw new Error(
      `These tests install ${name} from conda-forge, and need micromamba on the PATH. `
      + 'See https://mamba.readthedocs.io/en/latest/installation/micromamba-installation.html',
    )
  }
  const prefix = join(folder, 'conda')
  run(['micromamba', 'create', '--yes', '--quiet', '--prefix', prefix, '--channel', 'conda-forge', name])
  return prefix
}

/** A temporary folder for a server's database, with the rows to store in `places.json` and `specimens.json`. */
export function dataFolder () {
  const folder = temporaryFolder()
  writeFileSync(join(folder.path, 'places.json'), JSON.stringify(places))
  writeFileSync(join(folder.path, 'specimens.json'), JSON.stringify(specimens))
  return folder
}
