// In old syntax and with no package, so that any Node gets as far as the message.
var range = require('../package.json').engines.node

/** Understands the forms that `engines` uses: ^X.Y.0 and >=X.Y.0, joined by ||. */
function isSupported(version) {
  var have = version.split('.').map(Number)
  return range.split(' || ').some(function (part) {
    var least = part.match(/\d+/g).map(Number)
    return have[0] === least[0] ? have[1] >= least[1] : have[0] > least[0] && part[0] === '>'
  })
}

function checkNode() {
  if (isSupported(process.versions.node)) return
  var inWords = range
    .replace(/\^(\d+)\.(\d+)\.0/g, '$1 (from $1.$2)')
    .replace(/>=(\d+)\.0\.0/, 'or $1 and later')
    .replace(/ \|\| /g, ', ')
  console.error('This is Node ' + process.versions.node + ', but the build needs Node ' + inWords + '.')
  process.exit(1)
}

module.exports = { isSupported: isSupported, checkNode: checkNode }
if (require.main === module) checkNode()
