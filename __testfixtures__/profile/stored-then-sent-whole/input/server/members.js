module.exports = (req, res) => Member.findOneAndUpdate({ auth0Id: req.body.user_id }, { name: req.body.name, bio: req.body.user_metadata.bio }, { upsert: true }).then(m => res.json(m));
