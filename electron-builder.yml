appId: org.seatwise.app
productName: Seatwise
copyright: Seatwise maintainers, MIT licence
artifactName: Seatwise-${version}-${os}-${arch}.${ext}
directories:
  output: release
  buildResources: packaging

# No update feed: an election office decides when its software changes.
publish: null
# better-sqlite3 ships N-API binaries, which need no rebuilding.
npmRebuild: false

asar: true
asarUnpack:
  - '**/*.node'
extraResources:
  - from: LICENSE
    to: LICENSE.txt
  - from: dist/THIRD-PARTY-NOTICES.txt
    to: THIRD-PARTY-NOTICES.txt

electronFuses:
  runAsNode: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  enableEmbeddedAsarIntegrityValidation: true
  onlyLoadAppFromAsar: true
  grantFileProtocolExtraPrivileges: false
  resetAdHocDarwinSignature: true

# Each system lists its files whole, because it takes only its own SQLite binary. All else is bundled in dist/.
win:
  icon: packaging/icon.png
  target: [nsis, portable]
  files:
    - dist/**
    - &unused '!{dist/{types/**,cli.js,core.js},node_modules/{zod,node-addon-api}/**,node_modules/better-sqlite3/{build,deps,src}/**}'
    - '!node_modules/better-sqlite3/prebuilds/!(win32-${arch}).node'
nsis:
  oneClick: false
  allowToChangeInstallationDirectory: true
  differentialPackage: false
  artifactName: Seatwise-${version}-setup-${arch}.${ext}
portable:
  artifactName: Seatwise-${version}-portable-${arch}.${ext}

mac:
  icon: packaging/icon.png
  category: public.app-category.productivity
  target:
    - target: dmg
      arch: [arm64, x64]
  files:
    - dist/**
    - *unused
    - '!node_modules/better-sqlite3/prebuilds/!(darwin-${arch}).node'
dmg:
  writeUpdateInfo: false

linux:
  icon: packaging/icons
  category: Office
  executableName: seatwise
  synopsis: Exact seat allocation with signed reports
  maintainer: Seatwise maintainers
  target: [AppImage, deb, tar.gz]
  files:
    - dist/**
    - *unused
    - '!node_modules/better-sqlite3/prebuilds/!(linux-${arch}).node'
