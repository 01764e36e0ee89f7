const webpack = require('webpack');

module.exports = {
  plugins: [new webpack.DefinePlugin({ __TOKEN__: JSON.stringify(process.env.MGMT_TOKEN) })],
};
